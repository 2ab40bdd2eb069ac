import desks from '../../../../cli/examples/desks.csv?raw';
import projects from '../../../../cli/examples/projects.csv?raw';
import students from '../../../../cli/examples/students.csv?raw';
import supervisors from '../../../../cli/examples/supervisors.csv?raw';
import type { Source } from '../controls/source';

export type Sheets = Record<'sheet' | 'options' | 'groups', Source>;

export const BLANK: Sheets = {
  sheet: { file: 'sheet', input: '' },
  options: { file: 'options', input: '' },
  groups: { file: 'groups', input: '' },
};

export const EXAMPLES: readonly { title: string; sheets: Sheets; isScores?: boolean }[] = [
  {
    title: 'Students rank projects',
    sheets: {
      sheet: { file: 'students.csv', input: students },
      options: { file: 'projects.csv', input: projects },
      groups: { file: 'supervisors.csv', input: supervisors },
    },
  },
  {
    title: 'People score desks',
    sheets: { ...BLANK, sheet: { file: 'desks.csv', input: desks } },
    isScores: true,
  },
  { title: 'Your own', sheets: BLANK },
];
