import 'flux-elements';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { changed, initial } from '../more-values';

function App() {
  const [values, setValues] = useState(initial);
  const set = (some: Partial<typeof values>) => setValues((before) => ({ ...before, ...some }));
  return (
    <>
      <flux-slider
        id="slider"
        label="Slider"
        value={values.slider}
        onInput={(e) => set({ slider: e.currentTarget.value })}
      ></flux-slider>
      <flux-slider
        id="range"
        label="Range"
        range
        value={values.range}
        onInput={(e) => set({ range: e.currentTarget.value })}
      ></flux-slider>
      <flux-toggle
        id="toggle"
        label="Toggle"
        checked={values.toggle}
        onInput={(e) => set({ toggle: e.currentTarget.checked })}
      ></flux-toggle>
      <flux-rating
        id="rating"
        label="Rating"
        value={values.rating}
        onInput={(e) => set({ rating: e.currentTarget.value })}
      ></flux-rating>
      <flux-color-picker
        id="color"
        label="Tint"
        value={values.color}
        onInput={(e) => set({ color: e.currentTarget.value })}
      ></flux-color-picker>
      <flux-number-input
        id="number"
        label="Amount"
        locale="de"
        value={values.number}
        onInput={(e) => set({ number: e.currentTarget.value })}
      ></flux-number-input>
      <flux-phone
        id="phone"
        label="Phone"
        value={values.phone}
        onInput={(e) => set({ phone: e.currentTarget.value })}
      ></flux-phone>
      <flux-editor
        id="editor"
        label="Story"
        value={values.editor}
        onInput={(e) => set({ editor: e.currentTarget.value })}
      ></flux-editor>
      <flux-composer
        id="composer"
        label="Message"
        value={values.composer}
        onInput={(e) => set({ composer: e.currentTarget.value })}
      ></flux-composer>
      <flux-pillbox
        id="pillbox"
        label="Tags"
        multiple
        value={values.pillbox}
        onInput={(e) => set({ pillbox: e.currentTarget.value })}
      >
        <flux-pillbox-option value="a">Alpha</flux-pillbox-option>
        <flux-pillbox-option value="b">Beta</flux-pillbox-option>
      </flux-pillbox>
      <flux-tree
        id="tree"
        label="Tree"
        selectable="multiple"
        value={values.tree}
        onInput={(e) => set({ tree: e.currentTarget.value })}
      >
        <flux-tree-item value="x" label="X"></flux-tree-item>
        <flux-tree-item value="y" label="Y"></flux-tree-item>
      </flux-tree>
      <flux-stepper id="step" value={values.step} onInput={(e) => set({ step: e.currentTarget.value })}>
        <flux-stepper-step name="one" heading="One"></flux-stepper-step>
        <flux-stepper-step name="two" heading="Two"></flux-stepper-step>
      </flux-stepper>
      <flux-split-panel id="split" value={values.split} onInput={(e) => set({ split: e.currentTarget.value })}>
        <p slot="start">Start</p>
      </flux-split-panel>
      <button id="change" onClick={() => set(changed)}>
        Change
      </button>
      <output id="values">{JSON.stringify(values)}</output>
    </>
  );
}

createRoot(document.getElementById('app')!).render(<App />);
