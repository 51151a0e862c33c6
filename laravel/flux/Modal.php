<?php

declare(strict_types=1);

namespace Flux;

use FluxElements\Page\Notices;

/** The modal of a name, or with no name every modal. */
final class Modal
{
    public function __construct(private readonly Notices $notices, private readonly ?string $name) {}

    public function show(): void
    {
        $this->notices->send('modal-show', ['name' => $this->name]);
    }

    public function close(): void
    {
        $this->notices->send('modal-close', $this->name === null ? [] : ['name' => $this->name]);
    }
}
