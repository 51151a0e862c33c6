<script setup lang="ts">
import { ref } from 'vue';
import { changed, initial } from '../values';

const values = ref(initial());
const more = ref({ hinted: true, bare: true, days: ['mon'], grid: true, age: 36 });
const closes = ref(0);

const send = (event: Event) =>
  fetch('/hold', { method: 'POST', body: new URLSearchParams([...new FormData(event.target as HTMLFormElement)] as string[][]) });
</script>

<template>
  <flux-input id="text" v-model="values.text" label="Text" />
  <flux-checkbox id="agree" v-model="values.agree" label="Agree" />
  <flux-radio-group id="plan" v-model="values.plan" label="Plan">
    <flux-radio value="free" label="Free" />
    <flux-radio value="pro" label="Pro" />
  </flux-radio-group>
  <flux-select id="tags" v-model="values.tags" label="Tags" variant="listbox" multiple>
    <flux-select-option value="a">Alpha</flux-select-option>
    <flux-select-option value="b">Beta</flux-select-option>
  </flux-select>
  <flux-tabs id="tab" v-model="values.tab">
    <flux-tab name="one">One</flux-tab>
    <flux-tab name="two">Two</flux-tab>
  </flux-tabs>
  <flux-modal id="open" v-model="values.open" aria-label="Details" @close="closes++">
    <flux-button slot="trigger">Open</flux-button>
    <flux-input label="Inside" />
    <flux-button @click="values.open = false">Done</flux-button>
  </flux-modal>
  <flux-button id="change" @click="values = changed()">Change</flux-button>
  <output id="values">{{ JSON.stringify(values) }}</output>
  <output id="closes">{{ closes }}</output>

  <flux-switch v-model="more.hinted" type="checkbox" label="Hinted" />
  <flux-switch v-model="more.bare" label="Bare" />
  <flux-checkbox
    v-for="day in ['mon', 'tue']"
    :key="day"
    v-model="more.days"
    type="checkbox"
    :value="day"
    :label="day"
  />
  <flux-dropdown>
    <flux-button>View</flux-button>
    <flux-menu><flux-menu-checkbox v-model="more.grid" type="checkbox">Grid</flux-menu-checkbox></flux-menu>
  </flux-dropdown>
  <flux-input v-model="more.age" type="number" label="Age" />
  <flux-button @click="more = { hinted: true, bare: true, days: [], grid: true, age: 1 }">Set more</flux-button>
  <output id="more">{{ JSON.stringify(more) }}</output>

  <form id="other" @submit.prevent="send"></form>
  <flux-input name="linked" label="Linked" form="other" />
  <flux-button type="submit" form="other">Send</flux-button>
</template>
