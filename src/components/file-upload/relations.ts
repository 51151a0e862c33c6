import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxFileUploadDropzone } from './file-upload-dropzone.js';
import type { FluxFileUpload } from './file-upload.js';

export const dropzoneRelation: Relation<FluxFileUpload, FluxFileUploadDropzone> = createRelation();
