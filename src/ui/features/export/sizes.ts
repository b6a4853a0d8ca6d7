export const sizes = {
  slide: { width: 1920, height: 1080 },
  large: { width: 3840, height: 2160 },
  classic: { width: 1440, height: 1080 },
  square: { width: 1080, height: 1080 },
};

export type SizeName = 'screen' | keyof typeof sizes;

export const sizeOptions: readonly (readonly [SizeName, string])[] = [
  ['screen', 'The shape on screen'],
  ['slide', 'Slide 16:9, 1920 × 1080'],
  ['large', 'Slide 16:9, 3840 × 2160'],
  ['classic', 'Slide 4:3, 1440 × 1080'],
  ['square', 'Square, 1080 × 1080'],
];
