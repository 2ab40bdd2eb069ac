<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue';
import OutcomeView from '../answer/OutcomeView.vue';
import DropZone from '../controls/DropZone.vue';
import RunBar from '../controls/RunBar.vue';
import { sourceOf, unreadable, type Source } from '../controls/source';
import SourceEditor from '../controls/SourceEditor.vue';
import { useJob } from '../jobs/use-job';
import ClassList from './ClassList.vue';
import { EXAMPLES } from './examples';
import type { ModelReport, ModelRequest } from './job';

const { state, start, cancel, reset } = useJob<ModelRequest, ModelReport>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
const example = ref(0);
const source = shallowRef<Source>(EXAMPLES[0]);
const evidence = shallowRef<Source>();
const precision = ref<number | ''>('');

function run(): void {
  const decimals = precision.value === '' ? undefined : precision.value;
  start({ source: source.value, evidence: evidence.value, precision: decimals });
}

function load(model: Source, observed?: Source): void {
  [source.value, evidence.value] = [model, observed];
  if (model.input === '') reset();
  else run();
}

async function open(files: File[]): Promise<void> {
  const sources = await Promise.all(files.map(sourceOf)).catch(() => undefined);
  if (!sources) {
    reset(unreadable(files));
    return;
  }
  const observed = sources.find(({ file }) => /\.evid(\.[gx]z)?$/i.test(file));
  const models = sources.filter((own) => own !== observed);
  if (models.length > 1) {
    reset('Open one model at a time, with or without its .evid file.');
    return;
  }
  example.value = EXAMPLES.length - 1;
  [source.value, evidence.value] = [models.at(0) ?? source.value, observed];
  run();
}

onMounted(run);
</script>

<template>
  <div class="tool">
    <form @submit.prevent="run">
      <div class="row">
        <label>
          Example
          <select v-model="example" @change="load(EXAMPLES[example])">
            <option v-for="({ title }, at) in EXAMPLES" :key="at" :value="at">{{ title }}</option>
          </select>
        </label>
        <label>
          Precision
          <input v-model="precision" type="number" min="-15" max="15" placeholder="auto" />
        </label>
      </div>
      <DropZone label="Open a model" multiple @files="open">
        <SourceEditor v-model="source" label="Model" :rows="14" @update:model-value="reset()" />
        <SourceEditor
          v-if="evidence"
          v-model="evidence"
          label="Evidence"
          :rows="2"
          @update:model-value="reset()"
        />
      </DropZone>
      <RunBar :state action="Solve" @cancel="cancel" />
    </form>
    <OutcomeView :outcome="state.report" />
    <ClassList v-if="state.report.classes" :classes="state.report.classes" />
  </div>
</template>
