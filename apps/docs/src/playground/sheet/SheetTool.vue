<script setup lang="ts">
import { onMounted, ref, shallowReactive } from 'vue';
import type { Outcome } from '../answer/outcome';
import OutcomeView from '../answer/OutcomeView.vue';
import DropZone from '../controls/DropZone.vue';
import RunBar from '../controls/RunBar.vue';
import { sourceOf, unreadable, type Source } from '../controls/source';
import SourceEditor from '../controls/SourceEditor.vue';
import { useJob } from '../jobs/use-job';
import { BLANK, EXAMPLES, type Sheets } from './examples';
import type { SheetRequest } from './job';

const PARTS = [
  { part: 'sheet', label: 'Choices', button: 'Open the choices' },
  { part: 'options', label: 'Options, if any', button: 'Open the options' },
  { part: 'groups', label: 'Groups, if any', button: 'Open the groups' },
] as const;

const { state, start, cancel, reset } = useJob<SheetRequest, Outcome>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
const example = ref(0);
const sheets = shallowReactive({ ...EXAMPLES[0].sheets });
const capacity = ref<number | ''>('');
const unassigned = ref<number | ''>('');
const isScores = ref(false);

function run(): void {
  const unlessBlank = (source: Source): Source | undefined =>
    typeof source.input === 'string' && source.input.trim() === '' ? undefined : source;
  start({
    sheet: sheets.sheet,
    settings: {
      options: unlessBlank(sheets.options),
      groups: unlessBlank(sheets.groups),
      capacity: capacity.value === '' ? undefined : capacity.value,
      unassigned: unassigned.value === '' ? undefined : unassigned.value,
      sense: isScores.value ? 'maximise' : 'minimise',
    },
  });
}

function loadExample(): void {
  const chosen = EXAMPLES[example.value];
  Object.assign(sheets, chosen.sheets);
  isScores.value = chosen.isScores ?? false;
  if (chosen.sheets === BLANK) reset();
  else run();
}

async function open(part: keyof Sheets, [file]: File[]): Promise<void> {
  const source = await sourceOf(file).catch(() => undefined);
  if (!source) {
    reset(unreadable([file]));
    return;
  }
  // What is left of an example would not fit the user's file.
  const { sheets: shown, isScores: wasScores } = EXAMPLES[example.value];
  for (const { part: own } of PARTS) if (sheets[own] === shown[own]) sheets[own] = BLANK[own];
  if (wasScores) isScores.value = false;
  example.value = EXAMPLES.length - 1;
  sheets[part] = source;
  if (sheets.sheet === BLANK.sheet) reset();
  else run();
}

onMounted(run);
</script>

<template>
  <div class="tool">
    <form @submit.prevent="run" @input="reset()">
      <div class="row">
        <label>
          Example
          <select v-model="example" @change="loadExample">
            <option v-for="({ title }, at) in EXAMPLES" :key="at" :value="at">{{ title }}</option>
          </select>
        </label>
      </div>
      <div class="sheets">
        <DropZone
          v-for="{ part, label, button } in PARTS"
          :key="part"
          :label="button"
          @files="open(part, $event)"
        >
          <SourceEditor v-model="sheets[part]" :label :rows="7" />
        </DropZone>
      </div>
      <div class="row">
        <label>
          Default capacity
          <input v-model="capacity" type="number" min="0" placeholder="1" />
        </label>
        <label>
          Cost of going without
          <input v-model="unassigned" type="number" step="any" placeholder="not allowed" />
        </label>
        <label class="check">
          <input v-model="isScores" type="checkbox" />
          The numbers are scores to maximise
        </label>
      </div>
      <RunBar :state action="Allocate" @cancel="cancel" />
    </form>
    <OutcomeView :outcome="state.report" />
  </div>
</template>

<style scoped>
.sheets {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(260px, 45%), 1fr));
  gap: 12px;
}

.sheets > * {
  margin: 0;
}

.sheets > :first-child {
  grid-column: 1 / -1;
}
</style>
