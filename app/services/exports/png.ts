import type { Size } from '../../../src/diagram/geometry';

const SHARP_SCALE = 2;
/** What desktop browsers allow a canvas. Where one allows less, halving finds out. */
const [LONGEST_SIDE, MOST_PIXELS] = [16_384, 64e6];

export async function toPng(svg: Blob, { width, height }: Size): Promise<{ blob: Blob; notes: string[] }> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const largest = Math.min(
      SHARP_SCALE,
      LONGEST_SIDE / Math.max(width, height),
      Math.sqrt(MOST_PIXELS / (width * height)),
    );
    for (let scale = largest; scale > largest / 10; scale /= 2) {
      const size = {
        width: Math.max(1, Math.floor(width * scale)),
        height: Math.max(1, Math.floor(height * scale)),
      };
      const canvas = Object.assign(document.createElement('canvas'), size);
      canvas.getContext('2d', { alpha: false })?.drawImage(image, 0, 0, size.width, size.height);
      const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
      const note = `It is scaled to ${Math.round(scale * 100)}%, to fit the largest picture that a browser can make. SVG has no such limit.`;
      if (blob) return { blob, notes: scale < 1 ? [note] : [] };
    }
    throw new Error('This browser cannot make a picture that large. Export SVG.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
