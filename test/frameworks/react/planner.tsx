import 'flux-elements';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { board, changed, initial, moved, type Dates } from '../planner';

function Planner() {
  const [values, setValues] = useState(initial);
  const [columns, setColumns] = useState(board);
  const bind = <Id extends keyof Dates>(id: Id) => ({
    id,
    value: values[id],
    onChange: ({ currentTarget: { value } }: { currentTarget: { value: unknown } }) =>
      setValues((before) => ({ ...before, [id]: value })),
  });
  return (
    <>
      <flux-date-picker label="Day" type="input" {...bind('day')} />
      <flux-date-picker label="Stay" mode="range" clearable {...bind('stay')} />
      <flux-time-picker label="Time" {...bind('time')} />
      <flux-datetime-picker label="Moment" {...bind('moment')} />
      <flux-calendar label="Days" multiple {...bind('days')} />
      <button id="change" onClick={() => setValues(changed)}>
        Change
      </button>
      <output id="values">{JSON.stringify(values)}</output>
      <flux-kanban
        sortable
        onmove={(event) => {
          event.preventDefault();
          setColumns((before) => moved(before, event.detail));
        }}
      >
        {Object.entries(columns).map(([name, cards]) => (
          <flux-kanban-column key={name} name={name}>
            <flux-kanban-column-cards>
              {cards.map((card) => (
                <flux-kanban-card key={card} heading={card} />
              ))}
            </flux-kanban-column-cards>
          </flux-kanban-column>
        ))}
      </flux-kanban>
      <output id="columns">{JSON.stringify(columns)}</output>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Planner />
  </StrictMode>,
);
