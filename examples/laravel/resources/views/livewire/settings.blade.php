<form wire:submit="save" class="stack prose">
    <flux:heading size="xl" level="1">Settings</flux:heading>

    <flux:radio.group x-data x-model="$flux.appearance" label="Appearance" variant="segmented">
        <flux:radio value="light" icon="sun">Light</flux:radio>
        <flux:radio value="dark" icon="moon">Dark</flux:radio>
        <flux:radio value="system" icon="computer-desktop">System</flux:radio>
    </flux:radio.group>

    <flux:editor wire:model="about" label="About the shop" />

    <flux:file-upload wire:model="logo" label="Logo">
        <flux:file-upload.dropzone heading="Drop a picture here, or click to choose one" text="Up to 1 MB" with-progress />
    </flux:file-upload>
    @if ($logo)
        <flux:file-item :heading="$logo->getClientOriginalName()" :size="$logo->getSize()">
            <x-slot name="actions"><flux:file-item.remove wire:click="$set('logo', null)" /></x-slot>
        </flux:file-item>
    @endif

    <div><flux:button type="submit" variant="primary">Save</flux:button></div>
</form>
