/** A block as HTML, with an estimate of its size in ems for the layout around it. */
export interface Laid {
  readonly html: string;
  readonly width: number;
  readonly height: number;
}

export const LINE_HEIGHT = 1.43;
