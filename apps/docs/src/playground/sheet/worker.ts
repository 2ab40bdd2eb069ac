import { serve } from '../jobs/serve';
import { allocateSheet } from './job';

serve(allocateSheet);
