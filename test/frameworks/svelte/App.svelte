<script lang="ts">
  import { changed, initial } from '../values';

  let values = $state(initial());
  let closes = $state(0);
</script>

<flux-input id="text" label="Text" value={values.text} oninput={(e) => (values.text = e.currentTarget.value)}></flux-input>
<flux-checkbox id="agree" label="Agree" checked={values.agree} onchange={(e) => (values.agree = e.currentTarget.checked)}></flux-checkbox>
<flux-radio-group id="plan" label="Plan" value={values.plan} onchange={(e) => (values.plan = e.currentTarget.value)}>
  <flux-radio value="free" label="Free"></flux-radio>
  <flux-radio value="pro" label="Pro"></flux-radio>
</flux-radio-group>
<flux-select
  id="tags"
  label="Tags"
  variant="listbox"
  multiple
  value={values.tags}
  onchange={(e) => (values.tags = e.currentTarget.value as string[])}
>
  <flux-select-option value="a">Alpha</flux-select-option>
  <flux-select-option value="b">Beta</flux-select-option>
</flux-select>
<flux-tabs id="tab" value={values.tab} onchange={(e) => (values.tab = e.currentTarget.value)}>
  <flux-tab name="one">One</flux-tab>
  <flux-tab name="two">Two</flux-tab>
</flux-tabs>
<flux-modal
  id="open"
  aria-label="Details"
  value={values.open}
  onchange={(e) => (values.open = e.currentTarget.value)}
  onclose={() => closes++}
>
  <flux-button slot="trigger">Open</flux-button>
  <flux-input label="Inside"></flux-input>
  <flux-button onclick={() => (values.open = false)}>Done</flux-button>
</flux-modal>
<flux-button id="change" onclick={() => (values = changed())}>Change</flux-button>
<output id="values">{JSON.stringify(values)}</output>
<output id="closes">{closes}</output>
