<?php

declare(strict_types=1);

namespace FluxElements\Compiler;

use FluxElements\Api;
use Illuminate\Support\Str;
use Illuminate\View\Compilers\BladeCompiler;

/** The Blade components that the application, or another package, has under the prefix `flux`. */
final class OwnComponents
{
    /** @var array<string, bool> */
    private array $rendered = [];

    public function __construct(private readonly BladeCompiler $blade) {}

    /** Whether Blade renders `<flux:…>` from a file. */
    public function renders(string $component): bool
    {
        return $this->rendered[$component] ??= ($file = $this->fileOf($component)) !== null && ! $this->isCopyOfFlux($component, $file);
    }

    /** A published copy of one of Flux's components that needs Flux's own script. Our element stands in for it. */
    public function isCopyOfFlux(string $component, string $file): bool
    {
        return Api::iconOf($component) === null && Api::hasTag(Api::tagOf($component))
            && preg_match('/<ui-[a-z]|<flux:(with-|button-or-|delegate-)/', (string) file_get_contents($file)) === 1;
    }

    public function fileOf(string $component): ?string
    {
        $path = strtr($component, '.', '/');
        foreach ($this->blade->getAnonymousComponentPaths() as ['prefix' => $prefix, 'path' => $folder]) {
            foreach ($prefix === 'flux' ? [$path, "{$path}/index", $path.'/'.Str::afterLast($component, '.')] : [] as $name) {
                if (is_file($file = "{$folder}/{$name}.blade.php")) {
                    return $file;
                }
            }
        }

        return null;
    }
}
