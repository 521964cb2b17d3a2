export const SDL_NAME = /\.(graphqls?|gqls?|sdl)$/i;

export function isIgnoredName(name: string): boolean {
  return name === 'node_modules' || name.startsWith('.');
}
