<?php

declare(strict_types=1);

namespace FluxElements;

use Flux\FluxManager;
use Flux\Modal;
use FluxElements\Check\CheckCommand;
use FluxElements\Compiler\Compiler;
use FluxElements\Compiler\ComponentNames;
use FluxElements\Compiler\OwnComponents;
use FluxElements\Livewire\DateRangeSynth;
use FluxElements\Livewire\NestedRanges;
use FluxElements\Livewire\RangeUrls;
use FluxElements\Page\Directives;
use FluxElements\Page\Notices;
use FluxElements\Page\ScriptController;
use Illuminate\Foundation\Http\Events\RequestHandled;
use Illuminate\Support\Facades\Event;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\ServiceProvider as BaseProvider;
use Illuminate\View\Compilers\BladeCompiler;
use Livewire\Component;
use Livewire\LivewireManager;

use function Livewire\before;
use function Livewire\on;
use function Livewire\store;

final class ServiceProvider extends BaseProvider
{
    public function register(): void
    {
        $this->app->singleton(ComponentNames::class);
        $this->app->scoped(Notices::class);
        $this->app->alias(FluxManager::class, 'flux');
    }

    public function boot(): void
    {
        $this->callAfterResolving('blade.compiler', $this->extendBlade(...));
        $this->commands(CheckCommand::class);
        Route::get(ScriptController::FOLDER.'/{version}/{path}', ScriptController::class)->where('path', '.+')->name('flux-elements.script');
        Event::listen(RequestHandled::class, Directives::moveToHead(...));
        if ($this->app->bound('livewire')) {
            $this->extendLivewire();
        }
    }

    private function extendBlade(BladeCompiler $blade): void
    {
        if (is_dir($folder = resource_path('views/flux'))) {
            $blade->anonymousComponentPath($folder, 'flux');
        }

        // A precompiler would run after Livewire's, which then misses `wire:key`.
        $blade->prepareStringsForCompilationUsing(function (string $view) use ($blade): string {
            $compiled = Compiler::compile($view, $this->pathOf($view, $blade), new OwnComponents($blade));

            return app(ComponentNames::class)->prepare($compiled);
        });

        foreach (['fluxAppearance' => 'appearance', 'fluxScripts' => 'scripts'] as $directive => $method) {
            $blade->directive($directive, fn (string $options) => '<?php echo app(\\'.Directives::class."::class)->{$method}({$options}); ?>");
        }

        // Published icons begin with one of these hints to an optimiser, which the application may not have.
        $this->app->booted(function () use ($blade): void {
            foreach (array_diff(['blaze', 'pure'], array_keys($blade->getCustomDirectives())) as $hint) {
                $blade->directive($hint, fn () => '');
            }
        });
    }

    /** Blade keeps the path of the last file that it compiled, also while it compiles a string. */
    private function pathOf(string $view, BladeCompiler $blade): string
    {
        $path = (string) $blade->getPath();

        return is_file($path) && filesize($path) === strlen($view) ? $path : ($path === '' ? 'inline' : "inline, or part of {$path}");
    }

    private function extendLivewire(): void
    {
        app(LivewireManager::class)->propertySynthesizer(DateRangeSynth::class);
        Component::macro('modal', fn (string $name) => new Modal(app(Notices::class), $name));
        $this->app->booted(fn () => $this->callAfterResolving('validator', NestedRanges::unwrapFor(...)));

        before('mount', RangeUrls::addTo(...));
        before('dehydrate', function (Component $component): void {
            if (store($component)->get('redirect')) {
                app(Notices::class)->outlastRedirect();
            }
        });
        on('flush-state', fn () => app(Notices::class)->forgetDispatched());
    }
}
