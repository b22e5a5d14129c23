import { wholeNumber } from '../../routes/query.js';
import { listMachines, revisionsInUse } from '../../store/reports.js';
import { DAY } from '../../store/summaries.js';
import { ago, count, link, visible } from '../format.js';
import { Card, Empty, FilterLink, Pager, Table, Tile, Time } from '../parts/basics.js';
import { PAGE_ROWS, type Page } from './page.js';

const SILENT_MS = 7 * DAY;
const TOP_REVISIONS = 4;
const COLUMNS = {
  Machine: 'long',
  Person: 'medium',
  Agent: 'medium',
  'Policy revision': '',
  'Last decision': 'medium',
  'Last contact': 'wide',
};

export const machinesPage: Page = async ({ database, query, services }) => {
  const offset = wholeNumber('offset', query.offset, 0) ?? 0;
  const [machines, revisions] = await Promise.all([
    listMachines(database, { limit: PAGE_ROWS + 1, offset }, query.revision),
    revisionsInUse(database),
  ]);
  const ours = services.pool.policy().revision;
  const rows = machines.slice(0, PAGE_ROWS).map(({ name, person, host, revision, decided, contact }) => (
    <tr>
      <td>
        <FilterLink by="machine" value={name} />
      </td>
      <td>{visible(person)}</td>
      <td class="soft">{visible(host)}</td>
      <td>
        <code>{visible(revision || 'unknown')}</code>{' '}
        {revision === ours && <span class="badge pass">as this server</span>}
      </td>
      <td>{decided > 0 && <Time time={decided} />}</td>
      <td>
        {ago(contact)} {Date.now() - contact > SILENT_MS && <span class="badge ask">silent</span>}
      </td>
    </tr>
  ));
  return {
    title: 'Machines',
    subtitle: 'The policy that each machine last decided by, and when it was last heard from.',
    actions: query.revision && <a href="/machines">Every revision</a>,
    body: (
      <>
        {revisions.length > 1 && (
          <div class="tiles">
            {revisions.slice(0, TOP_REVISIONS).map(({ revision, machines }) => (
              <Tile
                label={visible(revision || 'unknown')}
                value={count(machines)}
                note={revision === ours ? "on this server's revision" : 'on this revision'}
                href={link('/machines', { revision })}
              />
            ))}
          </div>
        )}
        <Card>
          {rows.length > 0 ? (
            <Table columns={COLUMNS}>{rows}</Table>
          ) : (
            <Empty title="No machines yet">
              <p>
                A machine appears when it asks this server for a decision, or uploads its log (<code>audit.upload</code>{' '}
                in its config).
              </p>
            </Empty>
          )}
        </Card>
        <Pager
          first={offset > 0 && link('/machines', { revision: query.revision })}
          next={
            machines.length > PAGE_ROWS && link('/machines', { revision: query.revision, offset: offset + PAGE_ROWS })
          }
        />
      </>
    ),
  };
};
