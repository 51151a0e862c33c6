import 'flux-elements';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';

const defaultValues = {
  name: 'Ada',
  age: 36,
  fit: 'l',
  cut: 'slim',
  tags: ['x'],
  days: ['tue'],
  plan: 'pro',
  news: true,
};

function App() {
  const { register, handleSubmit, reset } = useForm({ defaultValues });
  const [sent, setSent] = useState({});
  const [open, setOpen] = useState(false);
  const [edits, setEdits] = useState(0);
  return (
    <form onSubmit={handleSubmit(setSent)} onChange={() => setEdits(edits + 1)}>
      <flux-input id="name" label="Name" {...register('name')} />
      <flux-input id="age" label="Age" type="number" {...register('age', { valueAsNumber: true })} />
      <flux-select id="fit" label="Fit" {...register('fit')}>
        <option>s</option>
        <option>m</option>
        <option>l</option>
      </flux-select>
      <flux-select id="cut" label="Cut" {...register('cut')}>
        <flux-select-option>wide</flux-select-option>
        <flux-select-option>slim</flux-select-option>
      </flux-select>
      <flux-checkbox-group id="tags" label="Tags" {...register('tags')}>
        <flux-checkbox value="x" label="Ex" />
        <flux-checkbox value="y" label="Why" />
      </flux-checkbox-group>
      <flux-select id="days" label="Days" multiple {...register('days')}>
        <option>mon</option>
        <option>tue</option>
      </flux-select>
      <flux-radio-group id="plan" label="Plan" {...register('plan')}>
        <flux-radio value="free" label="Free" />
        <flux-radio value="pro" label="Pro" />
      </flux-radio-group>
      <flux-switch id="news" label="News" {...register('news')} />
      <flux-modal aria-label="Help" value={open} onChange={(e) => setOpen(e.currentTarget.value)}>
        <flux-button slot="trigger">Help</flux-button>
      </flux-modal>
      <flux-button type="submit">Send</flux-button>
      <flux-button onClick={() => reset()}>Reset</flux-button>
      <output id="values">{JSON.stringify(sent)}</output>
      <output id="heard">{`${open} ${edits}`}</output>
    </form>
  );
}

createRoot(document.getElementById('app')!).render(<App />);
