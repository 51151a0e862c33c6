<script setup lang="ts">
import { ref } from 'vue';
import { board, changed, initial, moved } from '../planner';

const values = ref(initial());
const columns = ref(board());
</script>

<template>
  <flux-date-picker id="day" v-model="values.day" label="Day" type="input" />
  <flux-date-picker id="stay" v-model="values.stay" label="Stay" mode="range" clearable />
  <flux-time-picker id="time" v-model="values.time" label="Time" />
  <flux-datetime-picker id="moment" v-model="values.moment" label="Moment" />
  <flux-calendar id="days" v-model="values.days" label="Days" multiple />
  <button id="change" @click="values = changed()">Change</button>
  <output id="values">{{ JSON.stringify(values) }}</output>
  <flux-kanban sortable @move.prevent="columns = moved(columns, $event.detail)">
    <flux-kanban-column v-for="(cards, name) in columns" :key="name" :name="name">
      <flux-kanban-column-cards>
        <flux-kanban-card v-for="card in cards" :key="card" :heading="card" />
      </flux-kanban-column-cards>
    </flux-kanban-column>
  </flux-kanban>
  <output id="columns">{{ JSON.stringify(columns) }}</output>
</template>
