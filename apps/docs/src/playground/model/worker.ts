import { serve } from '../jobs/serve';
import { examineModel } from './job';

serve(examineModel);
