<script setup>
import { onMounted, ref } from 'vue';

const [name, received] = [ref('Ada'), ref('')];
onMounted(() => (window.hydrated = true));

async function save({ target }) {
  received.value = await (await fetch('/api/save', { method: 'POST', body: new FormData(target) })).text();
}
</script>

<template>
  <form @submit.prevent="save">
    <flux-input v-model="name" name="name" label="Name"></flux-input>
    <flux-select name="plan" label="Plan" variant="listbox">
      <flux-select-option value="basic" selected>Basic</flux-select-option>
      <flux-select-option value="team">Team</flux-select-option>
    </flux-select>
    <flux-date-picker name="day" label="Day" value="2026-03-09"></flux-date-picker>
    <flux-switch name="news" label="News"></flux-switch>
    <flux-button type="submit" variant="primary">Save</flux-button><flux-link href="/about">About</flux-link>
    <p id="bound">{{ name }}</p>
    <p id="received">{{ received }}</p>
  </form>
</template>
