<?php

declare(strict_types=1);

namespace FluxElements\Html;

/** An attribute's text as it stands in HTML, with its entities. Any other string has yet to be escaped. */
final class Markup
{
    public function __construct(public readonly string $html) {}

    public function text(): string
    {
        return html_entity_decode($this->html, ENT_QUOTES | ENT_HTML5);
    }
}
