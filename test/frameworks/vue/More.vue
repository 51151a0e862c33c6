<script setup lang="ts">
import { ref } from 'vue';
import { changed, initial } from '../more-values';

const values = ref(initial);
</script>

<template>
  <flux-slider id="slider" label="Slider" v-model="values.slider"></flux-slider>
  <flux-slider id="range" label="Range" range v-model="values.range"></flux-slider>
  <flux-toggle id="toggle" label="Toggle" v-model="values.toggle"></flux-toggle>
  <flux-rating id="rating" label="Rating" v-model="values.rating"></flux-rating>
  <flux-color-picker id="color" label="Tint" v-model="values.color"></flux-color-picker>
  <flux-number-input id="number" label="Amount" locale="de" v-model="values.number"></flux-number-input>
  <flux-phone id="phone" label="Phone" v-model="values.phone"></flux-phone>
  <flux-editor id="editor" label="Story" v-model="values.editor"></flux-editor>
  <flux-composer id="composer" label="Message" v-model="values.composer"></flux-composer>
  <flux-pillbox id="pillbox" label="Tags" multiple v-model="values.pillbox"
    ><flux-pillbox-option value="a">Alpha</flux-pillbox-option
    ><flux-pillbox-option value="b">Beta</flux-pillbox-option></flux-pillbox
  >
  <flux-tree id="tree" label="Tree" selectable="multiple" v-model="values.tree"
    ><flux-tree-item value="x" label="X"></flux-tree-item><flux-tree-item value="y" label="Y"></flux-tree-item
  ></flux-tree>
  <flux-stepper id="step" v-model="values.step"
    ><flux-stepper-step name="one" heading="One"></flux-stepper-step
    ><flux-stepper-step name="two" heading="Two"></flux-stepper-step
  ></flux-stepper>
  <flux-split-panel id="split" v-model="values.split"><flux-text slot="start">Start</flux-text></flux-split-panel>
  <button id="change" @click="values = changed">Change</button>
  <output id="values">{{ JSON.stringify(values) }}</output>
</template>
