import type { Source } from '../controls/source';
import channels from './examples/channels.json?raw';
import machines from './examples/machines.json?raw';
import shifts from './examples/shifts.json?raw';
import talks from './examples/talks.json?raw';

export const EXAMPLES: readonly (Source & { readonly title: string })[] = [
  { title: 'A morning of talks: a cut', file: 'talks.json', input: talks },
  { title: 'Jobs on machines: a flow', file: 'machines.json', input: machines },
  { title: 'Night shifts: counting terms', file: 'shifts.json', input: shifts },
  { title: 'Radio channels: witnesses', file: 'channels.json', input: channels },
  { title: 'Your own, in any format', file: 'model', input: '' },
];
