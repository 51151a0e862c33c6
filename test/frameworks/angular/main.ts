import 'flux-elements';
import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection, type Type } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { FluxValueAccessor } from 'flux-elements/angular';
import { changed, initial } from '../values';

@Component({
  selector: 'main',
  templateUrl: './model.html',
  imports: [FormsModule, FluxValueAccessor, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class WithModel {
  values = initial();
  changed = changed;
  closes = 0;
}

const { text, agree, plan, tags, tab, open } = initial();

@Component({
  selector: 'main',
  templateUrl: './reactive.html',
  imports: [ReactiveFormsModule, FluxValueAccessor, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class WithReactiveForms {
  form = new FormGroup({
    text: new FormControl(text),
    agree: new FormControl(agree),
    plan: new FormControl(plan),
    tags: new FormControl(tags),
    tab: new FormControl(tab),
    open: new FormControl(open),
  });
  age = new FormControl<number | null>(null, Validators.min(18));
  changed = changed;
  closes = 0;
}

const app: Type<unknown> = location.search === '?reactive' ? WithReactiveForms : WithModel;
await bootstrapApplication(app, { providers: [provideZonelessChangeDetection()] });
document.body.setAttribute('data-ready', '');
