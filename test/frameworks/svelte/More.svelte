<script lang="ts">
  import { changed, initial } from '../more-values';

  let values = $state(initial);
</script>

<flux-slider id="slider" label="Slider" value={values.slider} oninput={(e) => (values.slider = e.currentTarget.value)}></flux-slider>
<flux-slider id="range" label="Range" range value={values.range} oninput={(e) => (values.range = e.currentTarget.value)}></flux-slider>
<flux-toggle id="toggle" label="Toggle" checked={values.toggle} oninput={(e) => (values.toggle = e.currentTarget.checked)}></flux-toggle>
<flux-rating id="rating" label="Rating" value={values.rating} oninput={(e) => (values.rating = e.currentTarget.value)}></flux-rating>
<flux-color-picker id="color" label="Tint" value={values.color} oninput={(e) => (values.color = e.currentTarget.value)}></flux-color-picker>
<flux-number-input id="number" label="Amount" locale="de" value={values.number} oninput={(e) => (values.number = e.currentTarget.value)}></flux-number-input>
<flux-phone id="phone" label="Phone" value={values.phone} oninput={(e) => (values.phone = e.currentTarget.value)}></flux-phone>
<flux-editor id="editor" label="Story" value={values.editor} oninput={(e) => (values.editor = e.currentTarget.value)}></flux-editor>
<flux-composer id="composer" label="Message" value={values.composer} oninput={(e) => (values.composer = e.currentTarget.value)}></flux-composer>
<flux-pillbox id="pillbox" label="Tags" multiple value={values.pillbox} oninput={(e) => (values.pillbox = e.currentTarget.value)}><flux-pillbox-option value="a">Alpha</flux-pillbox-option><flux-pillbox-option value="b">Beta</flux-pillbox-option></flux-pillbox>
<flux-tree id="tree" label="Tree" selectable="multiple" value={values.tree} oninput={(e) => (values.tree = e.currentTarget.value)}><flux-tree-item value="x" label="X"></flux-tree-item><flux-tree-item value="y" label="Y"></flux-tree-item></flux-tree>
<flux-stepper id="step" value={values.step} oninput={(e) => (values.step = e.currentTarget.value)}><flux-stepper-step name="one" heading="One"></flux-stepper-step><flux-stepper-step name="two" heading="Two"></flux-stepper-step></flux-stepper>
<flux-split-panel id="split" value={values.split} oninput={(e) => (values.split = e.currentTarget.value)}><p slot="start">Start</p></flux-split-panel>
<button id="change" onclick={() => (values = changed)}>Change</button>
<output id="values">{JSON.stringify(values)}</output>
