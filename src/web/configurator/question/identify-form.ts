import type { Form } from './fields.js';

export const IDENTIFY: Form<'designation'> = {
  title: 'Identify a belt',
  purpose: 'Type what is printed on a belt, or what a customer wrote, to see what replaces it.',
  main: [{ type: 'choice', path: 'designation', label: 'Designation', options: {}, isOpen: true }],
  more: {},
  example: {},
};
