<?php

declare(strict_types=1);

namespace Flux;

/** The two moments that a datetime picker holds, to the minute. */
class DateTimeRange extends DateRange
{
    protected const FORMAT = 'Y-m-d\TH:i';
}
