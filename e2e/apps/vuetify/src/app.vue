<script setup>
import { ref } from 'vue'

const isDark = ref(false)
const isAsking = ref(false)
const tab = ref('lend')
const loans = [
  { book: 'Walden', days: 3 },
  { book: 'Emma', days: 12 },
]
const rules = [(title) => Boolean(title) || 'A title is needed']
</script>

<template>
  <v-app :theme="isDark ? 'dark' : 'light'">
    <v-app-bar title="Library"><v-btn @click="isDark = !isDark">Theme</v-btn></v-app-bar>
    <v-main>
      <v-tabs v-model="tab"><v-tab value="lend">New</v-tab><v-tab value="loans">Loans</v-tab></v-tabs>
      <v-form v-if="tab === 'lend'" class="pa-4" @submit.prevent>
        <v-text-field label="Title" :rules="rules" />
        <v-select label="Shelf" :items="['Novels', 'Essays', 'Poems']" />
        <v-btn type="submit" color="primary">Lend</v-btn>
      </v-form>
      <v-card v-else class="ma-4">
        <v-data-table :items="loans" />
        <v-card-actions><v-btn @click="isAsking = true">Renew</v-btn></v-card-actions>
      </v-card>
      <v-dialog v-model="isAsking" max-width="400">
        <v-card title="Renew all loans?"><v-btn @click="isAsking = false">Done</v-btn></v-card>
      </v-dialog>
    </v-main>
  </v-app>
</template>
