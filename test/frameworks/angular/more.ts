import 'flux-elements';
import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { FluxValueAccessor } from 'flux-elements/angular';
import { changed, initial } from '../more-values';

@Component({
  selector: 'main',
  templateUrl: './more.html',
  imports: [FormsModule, FluxValueAccessor, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class More {
  values = initial;
  changed = changed;
}

await bootstrapApplication(More, { providers: [provideZonelessChangeDetection()] });
