<template>
  <flux-button variant="primary" icon="bell" icon-trailing="chevron-down" size="sm" class="w-full" />
  <flux-button variant="brand" icon="logo" />
  <flux-modal :dismissible="false" @toggle="(event) => event.newState" />
  <flux-input @input="(event) => event.currentTarget.value" />
  <flux-button variant="wrong" />
  <flux-button icon="wrong" />
  <flux-icon name="wrong" />
  <flux-modal @toggle="(event) => event.wrong" />
  <flux-wrong />
</template>
