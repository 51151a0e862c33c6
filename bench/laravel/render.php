<?php

// Times a view of 1,000 buttons in Blade, written in three ways. It prints the medians as JSON, in milliseconds.

use FluxElements\ServiceProvider;
use Illuminate\Contracts\Console\Kernel;
use Illuminate\Foundation\Application;
use Illuminate\Support\Facades\File;

require __DIR__.'/../../laravel/vendor/autoload.php';

$folder = sys_get_temp_dir().'/flux-bench-'.bin2hex(random_bytes(6));
foreach (['app', 'bootstrap/cache', 'storage/framework/views', 'resources/views/components'] as $path) {
    mkdir("{$folder}/{$path}", recursive: true);
}
$loop = fn (string $button) => "@foreach (\$rows as \$row)\n{$button}\n@endforeach";
$views = [
    'plain' => $loop('<flux-button variant="primary" size="{{ $size }}" wire:click="pick({{ $row }})" @disabled($row % 2)>Row {{ $row }}</flux-button>'),
    'ours' => $loop('<flux:button variant="primary" :$size wire:click="pick({{ $row }})" :disabled="$row % 2">Row {{ $row }}</flux:button>'),
    'anonymous' => $loop('<x-button variant="primary" :$size wire:click="pick({{ $row }})" :disabled="(bool) ($row % 2)">Row {{ $row }}</x-button>'),
];
file_put_contents("{$folder}/composer.json", '{"autoload": {"psr-4": {"App\\\\": "app/"}}}');
file_put_contents("{$folder}/resources/views/components/button.blade.php", '<flux-button {{ $attributes }}>{{ $slot }}</flux-button>');
foreach ($views as $name => $view) {
    file_put_contents("{$folder}/resources/views/{$name}.blade.php", $view);
}
Application::configure($folder)->withProviders([ServiceProvider::class])->withExceptions()->create()->make(Kernel::class)->bootstrap();

$times = [];
foreach (range(1, 101) as $round) {
    foreach (array_keys($views) as $name) {
        $start = hrtime(true);
        view($name, ['rows' => range(1, 1000), 'size' => 'sm'])->render();
        $times[$name][] = (hrtime(true) - $start) / 1e6;
    }
}
File::deleteDirectory($folder);

echo json_encode(array_map(fn (array $samples) => collect($samples)->median(), $times));
