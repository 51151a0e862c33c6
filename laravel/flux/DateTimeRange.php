<?php

declare(strict_types=1);

namespace Flux;

use Carbon\CarbonInterface;

/** The two moments that a datetime picker holds, to the minute. */
class DateTimeRange extends DateRange
{
    protected const FORMAT = 'Y-m-d\TH:i';

    /**
     * Each day that it touches, though it may end earlier in the day than it starts.
     *
     * @return array<CarbonInterface>
     */
    public function days(): array
    {
        return (new DateRange($this->start(), $this->end()))->days();
    }
}
