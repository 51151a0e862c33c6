import type { FluxModal } from 'flux-elements';
import { useActionState, useEffect, useState } from 'react';
import { changed, initial } from '../values';

const tags = { a: 'Alpha', b: 'Beta' };

interface Props {
  /** The page comes from a server, and React hydrates it. */
  hydrated?: boolean;
}

function Controlled({ hydrated }: Props) {
  const [values, setValues] = useState(initial);
  const [closes, setCloses] = useState(0);
  const set = (some: Partial<typeof values>) => setValues((before) => ({ ...before, ...some }));
  const onclose = () => setCloses((before) => before + 1);
  // Hydration adds no listener for a lower-case event prop.
  const listenForClose = (modal: FluxModal) => {
    modal.addEventListener('close', onclose);
    return () => modal.removeEventListener('close', onclose);
  };
  return (
    <>
      <flux-input id="text" label="Text" value={values.text} onInput={(e) => set({ text: e.currentTarget.value })} />
      <flux-checkbox
        id="agree"
        label="Agree"
        checked={values.agree}
        onChange={(e) => set({ agree: e.currentTarget.checked })}
      />
      <flux-radio-group
        id="plan"
        label="Plan"
        value={values.plan}
        onChange={(e) => set({ plan: e.currentTarget.value })}
      >
        <flux-radio value="free" label="Free" />
        <flux-radio value="pro" label="Pro" />
      </flux-radio-group>
      <flux-select
        id="tags"
        label="Tags"
        variant="listbox"
        multiple
        value={values.tags}
        onChange={(e) => set({ tags: e.currentTarget.value as string[] })}
      >
        {Object.entries(tags).map(([value, label]) => (
          // A server cannot write an array, so `selected` tells its page what is chosen.
          <flux-select-option key={value} value={value} {...(hydrated && { selected: values.tags.includes(value) })}>
            {label}
          </flux-select-option>
        ))}
      </flux-select>
      <flux-tabs id="tab" value={values.tab} onChange={(e) => set({ tab: e.currentTarget.value })}>
        <flux-tab name="one">One</flux-tab>
        <flux-tab name="two">Two</flux-tab>
      </flux-tabs>
      <flux-modal
        id="open"
        aria-label="Details"
        value={values.open}
        onChange={(e) => set({ open: e.currentTarget.value })}
        {...(hydrated ? { ref: listenForClose } : { onclose })}
      >
        <flux-button slot="trigger">Open</flux-button>
        <flux-input label="Inside" />
        <flux-button onClick={() => set({ open: false })}>Done</flux-button>
      </flux-modal>
      <flux-button id="change" onClick={() => setValues(changed)}>
        Change
      </flux-button>
      <output id="values">{JSON.stringify(values)}</output>
      <output id="closes">{closes}</output>
    </>
  );
}

async function save(_: string, entries: FormData) {
  const body = new URLSearchParams([...entries] as string[][]);
  return (await fetch('/hold', { method: 'POST', body })).text();
}

function Uncontrolled({ hydrated }: Props) {
  // Hydration takes only lower-case props for a custom element's attributes.
  const value = (text: string) => (hydrated ? { defaultvalue: text } : { defaultValue: text });
  const checked = hydrated ? { defaultchecked: true } : { defaultChecked: true };
  const [error, action, pending] = useActionState(save, '');
  const [nickname, setNickname] = useState('Countess');
  return (
    <form action={action}>
      <flux-input name="email" label="Email" {...value('ada@example.com')} error={pending ? '' : error} required />
      <flux-input label="Nickname" value={nickname} onChange={(e) => setNickname(e.currentTarget.value)} />
      <output id="nickname">{nickname}</output>
      <flux-switch name="news" label="News" {...checked} />
      <flux-select name="size" label="Size" {...value('l')}>
        <option value="s">Small</option>
        <option value="l">Large</option>
      </flux-select>
      <flux-button id="save" type="submit" name="do" value="save" loading={pending}>
        Save
      </flux-button>
    </form>
  );
}

export function App(props: Props) {
  useEffect(() => document.body.setAttribute('data-ready', ''), []);
  return (
    <>
      <Controlled {...props} />
      <Uncontrolled {...props} />
      <form id="other" action={(entries) => void save('', entries)} />
      <flux-input name="linked" label="Linked" form="other" />
      <flux-button type="submit" form="other">
        Send
      </flux-button>
    </>
  );
}
