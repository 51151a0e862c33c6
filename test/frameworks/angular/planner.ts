import 'flux-elements';
import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { FluxValueAccessor } from 'flux-elements/angular';
import { changed, initial } from '../planner';

@Component({
  selector: 'main',
  template: `
    <flux-date-picker id="day" label="Day" type="input" [(ngModel)]="values.day" />
    <flux-date-picker id="stay" label="Stay" mode="range" clearable [(ngModel)]="values.stay" />
    <flux-time-picker id="time" label="Time" [(ngModel)]="values.time" />
    <flux-datetime-picker id="moment" label="Moment" [(ngModel)]="values.moment" />
    <flux-calendar id="days" label="Days" multiple [(ngModel)]="values.days" />
    <button id="change" (click)="values = changed()">Change</button>
    <output id="values">{{ values | json }}</output>
  `,
  imports: [FormsModule, FluxValueAccessor, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class Planner {
  values = initial();
  changed = changed;
}

await bootstrapApplication(Planner, { providers: [provideZonelessChangeDetection()] });
