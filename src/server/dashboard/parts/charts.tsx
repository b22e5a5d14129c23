// Plain SVG. Sizes are attributes, as the content security policy allows no inline style.
import type { JSX } from 'hono/jsx/jsx-runtime';
import type { Counts } from '../../store/reports.js';
import { HOUR } from '../../store/summaries.js';
import { clock, count, day, link, plural, visible } from '../format.js';
import type { Range } from '../range.js';

const TOP = 10;
const PLOT_HEIGHT = 210;
/** In percent of the width, for the axis. */
const LEFT = 7;
const GRID_LINES = 4;

export const stopsIn = ({ deny, ask }: Counts): number => deny + ask;

const percent = (value: number): string => `${value.toFixed(2)}%`;

/** The least round step that reaches `most` within the grid. */
function gridStep(most: number): number {
  const least = Math.max(1, most / GRID_LINES);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 3, 5].find((factor) => factor * power >= least) ?? 10);
}

export function Legend(): JSX.Element {
  return (
    <span class="actions">
      <span class="key deny">Denied</span>
      <span class="key ask">Asked</span>
    </span>
  );
}

export function StopsOverTime({ steps, range }: { steps: Counts[]; range: Range }): JSX.Element {
  const most = Math.max(...steps.map(stopsIn));
  const grid = gridStep(most);
  const height = (value: number): number => (value / (grid * GRID_LINES)) * PLOT_HEIGHT;
  const y = (value: number): number => TOP + PLOT_HEIGHT - height(value);
  const width = (100 - LEFT) / steps.length;
  const total = steps.reduce((sum, counts) => sum + stopsIn(counts), 0);
  const label = `${plural(total, 'stop')} in the last ${range.label}, at most ${count(most)} in one bar`;
  return (
    <svg class="chart" height={TOP + PLOT_HEIGHT + 24} role="img" aria-label={label}>
      {Array.from({ length: GRID_LINES + 1 }, (_, line) => line * grid).map((value) => (
        <>
          <line x1={percent(LEFT)} x2="100%" y1={y(value)} y2={y(value)} />
          <text x={percent(LEFT - 1.5)} y={y(value) + 4} text-anchor="end">
            {count(value)}
          </text>
        </>
      ))}
      {steps.map(({ deny, ask }, index) => {
        const time = range.since + index * range.step;
        const hour = clock(time).slice(0, 5);
        const left = LEFT + index * width;
        const bar = { x: percent(left + width * 0.17), width: percent(width * 0.66) };
        return (
          <g>
            <title>{`${day(time)} ${hour}: ${count(deny)} denied, ${count(ask)} asked`}</title>
            <rect class="column" x={percent(left)} width={percent(width)} y={TOP} height={PLOT_HEIGHT} />
            <rect class="deny" {...bar} y={y(deny)} height={height(deny)} />
            <rect class="ask" {...bar} y={y(deny + ask)} height={height(ask)} />
            {index % 4 === 0 && (
              <text x={percent(left + width / 2)} y={TOP + PLOT_HEIGHT + 18} text-anchor="middle">
                {range.step === HOUR ? hour : day(time)}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}

/** One rule's verdicts as a bar, on a scale that ends at `most`. */
export function Meter({ counts: { deny, ask, warn }, most }: { counts: Counts; most: number }): JSX.Element {
  const share = (value: number): string => percent((100 * value) / Math.max(most, 1));
  return (
    <svg class="meter" height="6" aria-hidden="true">
      <rect class="deny" width={share(deny)} height="6" />
      <rect class="ask" x={share(deny)} width={share(ask)} height="6" />
      <rect class="warn" x={share(deny + ask)} width={share(warn)} height="6" />
    </svg>
  );
}

/** `rules` has the most stops first. */
export function StopsByRule({ rules, since }: { rules: [string, Counts][]; since: string }): JSX.Element {
  const most = Math.max(...rules.map(([, counts]) => stopsIn(counts)));
  return (
    <ol class="ranking">
      {rules.map(([rule, counts]) => (
        <li>
          <a href={link('/decisions', { rule, since })}>{visible(rule)}</a>
          <span class="soft">{count(stopsIn(counts))}</span>
          <Meter counts={{ ...counts, warn: 0 }} most={most} />
        </li>
      ))}
    </ol>
  );
}
