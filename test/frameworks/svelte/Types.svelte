<script lang="ts">
  import type { FluxModal } from 'flux-elements';

  let modal: FluxModal;
</script>

<flux-button variant="primary" icon="bell" icon-trailing="chevron-down" size="sm" class="w-full"></flux-button>
<flux-button variant="brand" icon="logo"></flux-button>
<flux-modal bind:this={modal} dismissible={false} ontoggle={(event) => event.newState}></flux-modal>
<flux-button variant="wrong"></flux-button>
<flux-button icon="wrong"></flux-button>
<flux-icon name="wrong"></flux-icon>
<flux-input oninput={(event) => event.currentTarget.wrong}></flux-input>
