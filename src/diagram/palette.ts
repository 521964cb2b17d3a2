import type { Tone } from './card';
import type { EdgeKind } from './edges';

export type Theme = 'light' | 'dark';

export type Colour =
  Tone | 'text' | 'muted' | 'surface' | 'ground' | 'region' | 'border' | 'edge' | 'error' | 'warning';

export type Colours = Readonly<Record<Colour, string>>;

/** The colours that styles, the editor and painted pictures must agree on. */
export const PALETTES: Readonly<Record<Theme, Colours>> = {
  light: {
    root: '#c2187a',
    object: '#2563eb',
    interface: '#7c3aed',
    union: '#b45309',
    enum: '#15803d',
    input: '#0e7490',
    scalar: '#596277',
    directive: '#86621a',
    text: '#1b2030',
    muted: '#596277',
    surface: '#ffffff',
    ground: '#f5f6f8',
    region: '#e9ecf2',
    border: '#dcdfe6',
    edge: '#939bae',
    error: '#c81e1e',
    warning: '#b45309',
  },
  dark: {
    root: '#f472b6',
    object: '#7aa7ff',
    interface: '#b79bff',
    union: '#f0a853',
    enum: '#5fcf8a',
    input: '#4fc6de',
    scalar: '#a3abbd',
    directive: '#d8c070',
    text: '#e6e9f0',
    muted: '#a3abbd',
    surface: '#1b1e27',
    ground: '#12141a',
    region: '#222634',
    border: '#333948',
    edge: '#69728a',
    error: '#ff8585',
    warning: '#f0a853',
  },
};

export const EDGE_COLOURS: Readonly<Record<EdgeKind, Colour>> = {
  field: 'edge',
  argument: 'input',
  member: 'union',
  implements: 'interface',
};
