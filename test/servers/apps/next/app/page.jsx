'use client';
import { useActionState, useEffect, useState } from 'react';
import { save } from './actions';

export default function Page() {
  const [name, setName] = useState('Ada');
  const [received, action] = useActionState(save, '');
  useEffect(() => void (window.hydrated = true), []);
  return (
    <form action={action}>
      <flux-input
        name="name"
        label="Name"
        value={name}
        onInput={(event) => setName(event.currentTarget.value)}
      ></flux-input>
      <flux-select name="plan" label="Plan" variant="listbox">
        <flux-select-option value="basic" selected>
          Basic
        </flux-select-option>
        <flux-select-option value="team">Team</flux-select-option>
      </flux-select>
      <flux-date-picker name="day" label="Day" value="2026-03-09"></flux-date-picker>
      <flux-switch name="news" label="News"></flux-switch>
      <flux-button type="submit" variant="primary">
        Save
      </flux-button>
      <flux-link href="/about">About</flux-link>
      <p id="bound">{name}</p>
      <p id="received">{received}</p>
    </form>
  );
}
