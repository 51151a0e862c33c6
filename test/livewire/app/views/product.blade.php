<div>
  <flux-file-upload id="photos" wire:model="photos" label="Photos" multiple list
    x-data x-on:livewire-upload-progress="$el.dataset.heard = $event.detail.progress">
    <flux-file-upload-dropzone with-progress></flux-file-upload-dropzone>
  </flux-file-upload>
  <button id="cancel" x-on:click="$wire.$cancelUpload('photos')">Cancel</button>
  <flux-file-upload id="papers" wire:model="papers" label="Papers" multiple></flux-file-upload>
  <button id="remove" wire:click="removeFirstPaper">Remove</button>
  <output id="files">{{ collect([...$photos, ...$papers])->map->getClientOriginalName()->join(' ') }}</output>

  <flux-slider id="slider" wire:model.live="values.slider" label="Slider"></flux-slider>
  <flux-slider id="range" wire:model.live="values.range" label="Range" range></flux-slider>
  <flux-toggle id="toggle" wire:model.live="values.toggle" label="Toggle"></flux-toggle>
  <flux-rating id="rating" wire:model.live="values.rating" label="Rating"></flux-rating>
  <flux-color-picker id="color" wire:model.live="values.color" label="Tint"></flux-color-picker>
  <flux-number-input id="number" wire:model.live="values.number" label="Amount" locale="de"></flux-number-input>
  <flux-phone id="phone" wire:model.live="values.phone" label="Phone"></flux-phone>
  <flux-editor id="editor" wire:model.live="values.editor" label="Story"></flux-editor>
  <flux-composer id="composer" wire:model.live="values.composer" label="Message"></flux-composer>
  <flux-pillbox id="pillbox" label="Tags" multiple wire:model.live="values.pillbox"><flux-pillbox-option value="a">Alpha</flux-pillbox-option><flux-pillbox-option value="b">Beta</flux-pillbox-option></flux-pillbox>
  <flux-tree id="tree" label="Tree" selectable="multiple" wire:model.live="values.tree"><flux-tree-item value="x" label="X"></flux-tree-item><flux-tree-item value="y" label="Y"></flux-tree-item></flux-tree>
  <flux-stepper id="step" wire:model.live="values.step"><flux-stepper-step name="one" heading="One"></flux-stepper-step><flux-stepper-step name="two" heading="Two"></flux-stepper-step></flux-stepper>
  <flux-split-panel id="split" wire:model.live="values.split"><p slot="start">Start</p></flux-split-panel>
  <button id="change" wire:click="change">Change</button>
  <output id="values">{{ json_encode($values) }}</output>
</div>
