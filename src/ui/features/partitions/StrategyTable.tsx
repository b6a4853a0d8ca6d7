import { Star } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatCount } from '../../kit/text.ts';
import { type Strategy, setStrategy, usePartitioning } from '../../state/document/partitioning.ts';
import { moved, type Score } from './recommend.ts';
import { strategyRule, strategyTitle } from './strategy-text.ts';

export interface StrategyRow {
  readonly strategy: Strategy;
  readonly score?: Score;
  /** The share of messages that were made outside their target's partition. */
  readonly crossing?: number;
  readonly problem?: string;
}

const columns: readonly {
  readonly title: string;
  readonly meaning: string;
  of(row: StrategyRow): number | undefined;
  format(value: number): string;
}[] = [
  {
    title: 'Replication factor',
    meaning: 'Replicas per vertex',
    of: ({ score }) => score?.replication,
    format: (value) => value.toFixed(2),
  },
  {
    title: 'Edge balance',
    meaning: 'The largest edge partition over the mean',
    of: ({ score }) => score?.balance,
    format: (value) => `${value.toFixed(2)}×`,
  },
  {
    title: 'Messages crossing',
    meaning: 'Before combining',
    of: ({ crossing }) => crossing,
    format: (value) => `${Math.round(100 * value)}%`,
  },
  {
    title: 'Values shipped',
    meaning: 'From owners to replicas',
    of: ({ score }) => score?.shipped,
    format: formatCount,
  },
  {
    title: 'Messages delivered',
    meaning: 'To owners, after combining',
    of: ({ score }) => score?.combined,
    format: formatCount,
  },
  {
    title: 'Moved in all',
    meaning: 'Values shipped and messages delivered',
    of: ({ score }) => score && moved(score),
    format: formatCount,
  },
];

/** The table is its own chart: each figure has a bar, on one scale for its column. */
export function StrategyTable({
  rows,
  best,
}: {
  readonly rows: readonly StrategyRow[];
  readonly best?: Score;
}): ReactElement {
  const inUse = usePartitioning((state) => strategyTitle(state.strategy));
  const ranges = columns.map(({ of }) => {
    const values = rows.flatMap((row) => of(row) ?? []);
    return { least: Math.min(...values), most: Math.max(...values) };
  });
  return (
    <table aria-label="Strategies">
      <thead>
        <tr>
          <th scope="col">Strategy</th>
          {columns.map(({ title, meaning }) => (
            <th key={title} scope="col" title={meaning}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const title = strategyTitle(row.strategy);
          const isBest = best !== undefined && row.score === best;
          return (
            <tr key={title} className={isBest ? 'best' : undefined}>
              <th scope="row">
                <button
                  type="button"
                  className="link"
                  title="Use this strategy"
                  aria-current={title === inUse}
                  onClick={() => setStrategy(row.strategy)}
                >
                  {title}
                </button>
                {isBest && <Star size={13} fill="currentcolor" role="img" aria-label="recommended" />}
                {title === inUse && <span className="in-use">in use</span>}
                <small>{strategyRule(row.strategy)}</small>
              </th>
              {row.problem ? (
                <td colSpan={columns.length}>
                  <p role="alert" className="problem">
                    {row.problem}
                  </p>
                </td>
              ) : (
                columns.map((column, place) => {
                  const value = column.of(row);
                  const { least, most } = ranges[place];
                  return (
                    <td key={column.title} className={value === least && least < most ? 'least' : undefined}>
                      {value === undefined ? '–' : column.format(value)}
                      <i style={{ width: `${value ? (100 * value) / most : 0}%` }} />
                    </td>
                  );
                })
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
