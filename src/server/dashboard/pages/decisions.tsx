import type { JSX } from 'hono/jsx/jsx-runtime';
import { cursorOf, filterOf, positionOf, VERDICTS } from '../../routes/query.js';
import { latestArrival, search } from '../../store/search.js';
import { clock, day, link } from '../format.js';
import { Empty, Pager } from '../parts/basics.js';
import { Feed, NothingYet } from '../parts/feed.js';
import { PAGE_ROWS, type Page } from './page.js';

const FIELDS = { rule: 'Rule', user: 'Person', machine: 'Machine', since: 'Since' };

function Filters({ filters }: { filters: Record<string, string> }): JSX.Element {
  const { q, verdict = '', ...others } = filters;
  const names: Record<string, string> = { '': 'Any', 'deny,ask': 'Stops' };
  // A filter that came in a link, and has no field of its own, gets one, so that it can be seen and cleared.
  const fields = { ...Object.fromEntries(Object.keys(others).map((name) => [name, name])), ...FIELDS };
  return (
    <form class="filters" action="/decisions">
      <label>
        Command, path or prompt
        <input type="search" name="q" value={q} placeholder="Press / to search" />
      </label>
      <label>
        Verdict
        <select name="verdict">
          {[...new Set([...Object.keys(names), ...VERDICTS, verdict])].map((value) => (
            <option value={value} selected={value === verdict}>
              {names[value] ?? value}
            </option>
          ))}
        </select>
      </label>
      {Object.entries(fields).map(([name, label]) => (
        <label>
          {label}
          <input name={name} value={others[name]} placeholder={name === 'since' ? '24h, or a date' : undefined} />
        </label>
      ))}
      <button type="submit" class="primary">
        Filter
      </button>
    </form>
  );
}

export const decisionsPage: Page = async ({ database, query, url }) => {
  const { cursor, ...filters } = query;
  const filter = filterOf(filters, []);
  const after = await latestArrival(database);
  const { records, next } = await search(database, filter, PAGE_ROWS, positionOf(cursor));
  const download = (format: string): string => link('/v1/decisions/export', { ...filters, format });
  return {
    title: 'Decisions',
    body: (
      <>
        <Filters filters={filters} />
        <Feed
          title={cursor ? 'Older decisions' : 'Newest first'}
          records={records}
          stream={cursor ? undefined : link('/feed', { ...filters, after })}
          aside={
            <span class="actions">
              <a href={download('csv')}>Export CSV</a>
              <a href={download('jsonl')}>Export JSON Lines</a>
            </span>
          }
        >
          {after === 0 ? (
            <NothingYet url={url} />
          ) : (
            <Empty title={next ? 'Nothing so far' : 'Nothing matches'}>
              <p>
                <a href="/decisions">Clear the filters</a>
              </p>
            </Empty>
          )}
        </Feed>
        {next && records.length < PAGE_ROWS && (
          <p class="soft">
            Searched back to {day(next.time)} {clock(next.time)}. Go on with Older, narrow by person or machine, or
            export, which searches everything.
          </p>
        )}
        <Pager
          first={cursor && link('/decisions', filters)}
          next={next && link('/decisions', { ...filters, cursor: cursorOf(next) })}
        />
      </>
    ),
  };
};
