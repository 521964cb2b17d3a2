import { BUILT_IN_DIRECTIVES } from '../dialects/standard';
import { readDeclarations } from './definition';

export const BUILT_IN = readDeclarations(BUILT_IN_DIRECTIVES);
