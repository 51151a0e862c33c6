<script setup lang="ts">
import { ref } from 'vue';
import { useRoute } from 'vue-router';

const people = [{ name: 'Ada' }, { name: 'Bo' }];
const values = ref({ year: 2024 as number | null, paid: false, ticks: [7], picks: [7], words: [] as string[], owner: people[1] });
const route = useRoute();
</script>

<template>
  <flux-select v-model="values.year" label="Year">
    <flux-select-option v-for="year in [2024, 2025]" :key="year" :value="year">{{ year }}</flux-select-option>
    <option :value="null">Any</option>
  </flux-select>
  <flux-radio-group v-model="values.paid" label="Paid">
    <!-- @vue-ignore -->
    <flux-radio v-for="paid in [true, false]" :key="`${paid}`" :value="paid" :label="paid ? 'Yes' : 'No'" />
  </flux-radio-group>
  <flux-checkbox-group v-model.number="values.ticks" label="Ticks">
    <flux-checkbox value="7" label="Seven" />
    <flux-checkbox value="9" label="Nine" />
  </flux-checkbox-group>
  <flux-select v-model.number="values.picks" label="Picks" multiple>
    <option>7</option>
    <option>9</option>
  </flux-select>
  <flux-checkbox-group v-model.trim="values.words" label="Words">
    <flux-checkbox value=" word " label="One word" />
  </flux-checkbox-group>
  <flux-select v-model="values.owner" label="Owner">
    <option v-for="person in people" :key="person.name" :value="person">{{ person.name }}</option>
  </flux-select>
  <flux-button @click="values.ticks.pop()">Take one off</flux-button>
  <output id="values">{{ JSON.stringify(values) }}</output>

  <flux-button href="/orders?page=2#top">Orders</flux-button>
  <flux-dropdown>
    <flux-button>More</flux-button>
    <flux-menu><flux-menu-item href="/stock">Stock</flux-menu-item></flux-menu>
  </flux-dropdown>
  <output id="route">{{ route.fullPath.split('#')[0] }}</output>
</template>
