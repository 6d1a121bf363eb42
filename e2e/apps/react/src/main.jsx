import 'bootstrap/dist/css/bootstrap.css'
import { lazy, Suspense } from 'react'
import { createRoot } from 'react-dom/client'
import { BrowserRouter, NavLink, Route, Routes } from 'react-router'
import Shelf from './shelf.jsx'

const Loans = lazy(() => import('./loans.jsx'))

createRoot(document.getElementById('root')).render(
  <BrowserRouter>
    <nav className="nav nav-pills p-3">
      <NavLink className="nav-link" to="/">
        Shelf
      </NavLink>
      <NavLink className="nav-link" to="/loans">
        Loans
      </NavLink>
    </nav>
    <Suspense fallback={<div className="spinner-border" />}>
      <Routes>
        <Route path="/" element={<Shelf />} />
        <Route path="/loans" element={<Loans />} />
      </Routes>
    </Suspense>
  </BrowserRouter>,
)
