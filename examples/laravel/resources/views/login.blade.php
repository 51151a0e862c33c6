<x-page>
    <main class="centred">
        <flux:card>
            <form method="post" class="stack">
                @csrf
                <div>
                    <flux:heading size="lg" level="1">Sign in</flux:heading>
                    <flux:text>Use owner@example.com, with the password “password”.</flux:text>
                </div>
                <flux:input name="email" type="email" :label="__('Email')" :value="old('email')" required autofocus autocomplete="email" />
                <flux:input name="password" type="password" :label="__('Password')" required viewable autocomplete="current-password" />
                <flux:checkbox name="remember" :label="__('Remember me')" :checked="old('remember')" />
                <flux:button type="submit" variant="primary">{{ __('Sign in') }}</flux:button>
            </form>
        </flux:card>
    </main>
</x-page>
