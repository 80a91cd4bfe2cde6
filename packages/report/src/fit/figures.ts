import * as Plot from '@observablehq/plot';
import type { FitResult, Prediction } from '@pso/fit';
import { mean } from '@pso/numerics';
import { ascending, evenlyPicked, extent, itemAt } from '../analysis/statistics.js';
import { linearScale, logScale, logScaleWithZero, plotScale, type Scale } from '../figures/scales.js';
import { colourOf, draw, GREY, INK, type Figure } from '../figures/draw.js';
import { crossMark, frameOf, placed, type Pair } from '../figures/scatter.js';

/** Of more rows, a figure draws this many evenly, and those that lie farthest from the curve. */
const MAX_DOTS = 1500;
const FARTHEST_DOTS = 100;
/** With more, the dots are smaller and have no error bars. */
const FEW_DOTS = 300;
const CURVE_POINTS = 400;
const MAX_PREDICTOR_PLOTS = 12;
/** A predictor gets a logarithmic axis if its median is below this share of its greatest value. */
const CROWDED = 0.05;
/** More names would hide each other. The farthest outliers get them. */
const MAX_NAMED_OUTLIERS = 8;
const [BLUE, GREEN] = [0, 2].map(colourOf);

interface Drawing {
  title: string;
  x: Scale;
  y: Scale;
  /** One for each row of the fit. */
  pairOf: (row: number) => Pair;
  /** What lies under the dots. */
  marks: Plot.Markish;
  /** What lies over them. */
  curve?: Plot.Markish;
}

/** The figures of one fit. */
export class FitFigures {
  /** The rows that are drawn. */
  readonly shown: number[];
  /** Whether there is one predictor, along which a curve can be drawn. */
  readonly hasCurve: boolean;
  readonly hasBand: boolean;
  private readonly line: Prediction & { places: number[] };
  /** The rows that are outliers, the farthest first. */
  readonly outliers: number[];

  constructor(
    private readonly result: FitResult,
    private readonly labelOf: (name: string) => string,
    /** What the reader knows a row by, from its index in the data. */
    private readonly nameOf: (index: number) => string,
  ) {
    const { residuals, indices } = result.rows;
    const all = [...indices.keys()];
    const byDistance = all.toSorted((a, b) => Math.abs(residuals[b]) - Math.abs(residuals[a]));
    this.shown = [...new Set([...evenlyPicked(all, MAX_DOTS), ...byDistance.slice(0, FARTHEST_DOTS)])];
    const outlying = new Set(result.outliers);
    this.outliers = byDistance.filter((row) => outlying.has(indices[row]));
    const names = Object.keys(result.rows.predictors);
    this.hasCurve = names.length === 1;
    this.line = this.hasCurve ? this.curveAlong(names[0]) : this.diagonal();
    this.hasBand = this.line.band !== null;
  }

  /** With one predictor, the data and the curve in its band. Otherwise, the data against the model. */
  main(): Figure {
    const { predictors, observed, fitted, uncertainties } = this.result.rows;
    const names = Object.keys(predictors);
    const along = this.hasCurve ? predictors[names[0]] : fitted;
    const x = this.hasCurve ? this.predictorScale(names[0]) : linearScale('Fitted value', fitted);
    const { places, values, band } = this.line;
    const bars = uncertainties && this.shown.length <= FEW_DOTS ? this.shown : [];
    const barEnd = (sign: number) => (row: number) => observed[row] + sign * uncertainties![row];
    const heights = [...extent(observed), ...extent(fitted), ...bars.map(barEnd(-1)), ...bars.map(barEnd(1))];
    // The band and the curve may widen the axis by its own length, but a pole between two rows may not flatten it.
    const [low, high] = extent(heights);
    const drawn = [...values, ...(band?.lower ?? []), ...(band?.upper ?? [])];
    const near = drawn.filter((value) => value >= 2 * low - high && value <= 2 * high - low);
    const y = linearScale(this.labelOf(this.result.response), [...heights, ...near]);
    const height = (value: number) => (Number.isFinite(value) ? y.position(value) : NaN);
    const positions = places.map(x.position);

    return this.draw({
      title: this.hasCurve ? 'The data and the curve' : 'The data against the model',
      x,
      y,
      pairOf: (row) => [along[row], observed[row]],
      marks: [
        band &&
          Plot.areaY(positions, {
            x: positions,
            y1: band.lower.map(height),
            y2: band.upper.map(height),
            fill: GREEN,
            fillOpacity: 0.25,
          }),
        Plot.ruleX(bars, {
          x: (row: number) => x.position(along[row]),
          y1: (row: number) => y.position(barEnd(-1)(row)),
          y2: (row: number) => y.position(barEnd(1)(row)),
          stroke: GREY,
        }),
      ],
      curve: Plot.line(positions, {
        x: positions,
        y: values.map(height),
        stroke: this.shown.length > FEW_DOTS ? INK : GREEN,
        strokeWidth: 1.6,
      }),
    });
  }

  /** The residuals against each predictor, and against the fitted value. */
  residuals(): Figure[] {
    const { rows, weighting } = this.result;
    const label = { none: 'Residual', weights: 'Weighted residual', uncertainties: 'Residual / uncertainty' }[
      weighting
    ];
    const y = linearScale(label, [0, ...extent(rows.residuals)]);
    const against = (x: Scale, along: number[]) =>
      this.draw({
        title: `Residuals by ${x.label}`,
        x,
        y,
        pairOf: (row) => [along[row], rows.residuals[row]],
        marks: Plot.ruleY([y.position(0)], { stroke: INK, strokeDasharray: '4 3' }),
      });
    const predictors = Object.entries(rows.predictors).slice(0, MAX_PREDICTOR_PLOTS);
    return [
      ...predictors.map(([name, column]) => against(this.predictorScale(name), column)),
      against(linearScale('fitted value', rows.fitted), rows.fitted),
    ];
  }

  /** The ends of a predictor's logarithmic axis, if it needs one. Zeros, such as a control's dose, stand apart. */
  private logarithmicEnds(name: string): number[] | undefined {
    const sorted = ascending(this.result.rows.predictors[name]).filter((value) => value !== 0);
    const isCrowded = sorted[0] > 0 && itemAt(sorted, 0.5) < CROWDED * sorted.at(-1)!;
    return isCrowded ? extent(sorted) : undefined;
  }

  private predictorScale(name: string): Scale {
    const [label, column] = [this.labelOf(name), this.result.rows.predictors[name]];
    const ends = this.logarithmicEnds(name);
    if (!ends) return linearScale(label, extent(column));
    return column.includes(0) ? logScaleWithZero(label, ends) : logScale(label, ends);
  }

  /** At even steps, and at the rows that are drawn, so that it misses no narrow peak. */
  private curveAlong(name: string) {
    const column = this.result.rows.predictors[name];
    const logEnds = this.logarithmicEnds(name);
    const [low, high] = logEnds ?? extent(column);
    const steps = Array.from({ length: CURVE_POINTS }, (_, i) => {
      const share = i / (CURVE_POINTS - 1);
      return logEnds ? low * (high / low) ** share : low + share * (high - low);
    });
    const places = ascending([...new Set([...steps, ...this.shown.map((row) => column[row])])]);
    return { places, ...this.result.predict({ [name]: places }) };
  }

  private diagonal() {
    const ends = extent(this.result.rows.fitted);
    return { places: ends, values: ends, band: null };
  }

  /** Each name stands on the side of its cross that has more room. */
  private outlierNames({ x, y, pairOf }: Drawing): Plot.Markish {
    return this.outliers.slice(0, MAX_NAMED_OUTLIERS).map((row) => {
      const places = placed([pairOf(row)], x, y);
      const isOnLeft = places.every(([across]) => across < mean(x.domain));
      const side = isOnLeft ? ({ textAnchor: 'start', dx: 7 } as const) : ({ textAnchor: 'end', dx: -7 } as const);
      return Plot.text(places, { text: () => this.nameOf(this.result.rows.indices[row]), ...side });
    });
  }

  private draw(drawing: Drawing): Figure {
    const { title, x, y, pairOf, marks, curve } = drawing;
    const outliers = new Set(this.outliers);
    const isOutlier = (row: number) => outliers.has(row);
    const at = (rows: number[]) => placed(rows.map(pairOf), x, y);
    const isCrowded = this.shown.length > FEW_DOTS;
    return draw(title, {
      ...frameOf(y),
      x: plotScale(x),
      marks: [
        marks,
        Plot.dot(at(this.shown.filter((row) => !isOutlier(row))), {
          r: isCrowded ? 1.6 : 2.8,
          fill: BLUE,
          fillOpacity: isCrowded ? 0.4 : 0.85,
        }),
        crossMark(at(this.shown.filter(isOutlier))),
        curve,
        this.outlierNames(drawing),
      ],
    });
  }
}
