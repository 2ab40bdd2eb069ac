<script setup lang="ts">
import SaveButton from '../controls/SaveButton.vue';
import DrawingView from '../drawing/DrawingView.vue';
import type { Outcome } from './outcome';

defineProps<{ outcome: Partial<Outcome> }>();

const TONES = { valid: 'good', rejected: 'bad', none: '' };
</script>

<template>
  <p v-for="(notice, at) in outcome.notices" :key="at" class="notice">{{ notice }}</p>
  <section v-if="outcome.summary" aria-label="Answer">
    <h2>Answer</h2>
    <p class="notice">{{ outcome.summary }}</p>
    <ul v-if="outcome.remarks?.length">
      <li v-for="(remark, at) in outcome.remarks" :key="at">{{ remark }}</li>
    </ul>
    <p v-if="outcome.proof" :class="['notice', TONES[outcome.proof.status]]">
      {{ outcome.proof.text }}
    </p>
    <template v-if="outcome.table">
      <div class="scroll" tabindex="0">
        <table>
          <thead>
            <tr>
              <th v-for="(heading, at) in outcome.table[0]" :key="at">{{ heading }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(row, at) in outcome.table.slice(1)" :key="at">
              <td v-for="(cell, column) in row" :key="column">{{ cell }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <p v-if="outcome.rowCount && outcome.rowCount >= outcome.table.length" class="hint">
        The first {{ outcome.table.length - 1 }} of {{ outcome.rowCount }}.
      </p>
    </template>
    <div class="row">
      <SaveButton v-for="file in outcome.files" :key="file.name" :file />
      <SaveButton v-if="outcome.proof?.file" :file="outcome.proof.file" />
    </div>
  </section>
  <DrawingView v-if="outcome.drawings" :drawings="outcome.drawings" />
</template>
