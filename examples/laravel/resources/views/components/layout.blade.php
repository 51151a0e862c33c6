<x-page>
    <flux:sidebar sticky collapsible="mobile">
        <flux:sidebar.header>
            <flux:sidebar.brand :href="route('dashboard')" :name="config('app.name')" wire:navigate>
                <x-slot name="logo" class="mark"><flux:icon.compass /></x-slot>
            </flux:sidebar.brand>
            <flux:sidebar.collapse />
        </flux:sidebar.header>

        <flux:sidebar.nav>
            @foreach (['dashboard' => 'compass', 'orders' => 'shopping-bag', 'customers' => 'users', 'settings' => 'cog-6-tooth'] as $route => $icon)
                <flux:sidebar.item :$icon :href="route($route)" :current="request()->routeIs($route)" wire:navigate>{{ ucfirst($route) }}</flux:sidebar.item>
            @endforeach
        </flux:sidebar.nav>

        <flux:sidebar.spacer />

        <flux:dropdown position="top" align="start">
            <flux:sidebar.profile :name="auth()->user()->name" />
            <flux:menu>
                <form method="post" action="{{ route('logout') }}">
                    @csrf
                    <flux:menu.item as="button" type="submit" icon="arrow-right-start-on-rectangle">Sign out</flux:menu.item>
                </form>
            </flux:menu>
        </flux:dropdown>
    </flux:sidebar>

    <flux:header class="on-phones">
        <flux:sidebar.toggle icon="bars-2" inset="left" />
    </flux:header>

    <flux:main container>{{ $slot }}</flux:main>
</x-page>
