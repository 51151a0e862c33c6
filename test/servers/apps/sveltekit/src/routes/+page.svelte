<script>
  import { enhance } from '$app/forms';
  import { onMount } from 'svelte';

  const { form } = $props();
  let name = $state('Ada');
  onMount(() => void (window.hydrated = true));
</script>

<form method="post" use:enhance>
  <flux-input name="name" label="Name" value={name} oninput={(event) => (name = event.currentTarget.value)}></flux-input>
  <flux-select name="plan" label="Plan" variant="listbox">
    <flux-select-option value="basic" selected>Basic</flux-select-option>
    <flux-select-option value="team">Team</flux-select-option>
  </flux-select>
  <flux-date-picker name="day" label="Day" value="2026-03-09"></flux-date-picker>
  <flux-switch name="news" label="News"></flux-switch>
  <flux-button type="submit" variant="primary">Save</flux-button>
  <flux-link href="/about">About</flux-link>
  <p id="bound">{name}</p>
  <p id="received">{form?.received}</p>
</form>
