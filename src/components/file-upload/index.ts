import { define } from '../../element/define.js';
import { FluxFileItem } from './file-item.js';
import { FluxFileItemRemove } from './file-item-remove.js';
import { FluxFileUpload } from './file-upload.js';
import { FluxFileUploadDropzone } from './file-upload-dropzone.js';

define({
  'flux-file-upload-dropzone': FluxFileUploadDropzone,
  'flux-file-item': FluxFileItem,
  'flux-file-item-remove': FluxFileItemRemove,
  'flux-file-upload': FluxFileUpload,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-file-upload-dropzone': FluxFileUploadDropzone;
    'flux-file-item': FluxFileItem;
    'flux-file-item-remove': FluxFileItemRemove;
    'flux-file-upload': FluxFileUpload;
  }
}

export { FluxFileUploadDropzone, FluxFileItem, FluxFileItemRemove, FluxFileUpload };
