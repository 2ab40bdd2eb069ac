import { serve } from '../jobs/serve';
import { labelPicture } from './job';

serve(labelPicture);
