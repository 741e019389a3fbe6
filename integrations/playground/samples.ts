import type { State } from "./state.js";

type Sample = Pick<State, "text" | "path" | "usesRails">;

const SCRIPT: Sample = {
  path: "lib/invoice.rb",
  usesRails: false,
  text: `class Invoice
  RATES = { :standard => 0.2, :reduced => 0.05 }

  def initialize( customer, lines )
    @customer, @lines = customer, lines
  end

  def total
    discount = @customer.discount
    return @lines.map{|line| line.price}.sum
  end

  def deliver
    if @customer.email == nil then return end
    Mailer.invoice(self, :to => @customer.email,
      :subject => "Invoice for #{@customer.to_s}", :from => 'billing')
  end
end
`,
};

const MODEL: Sample = {
  path: "app/models/booking.rb",
  usesRails: true,
  text: `class Booking < ApplicationRecord
  belongs_to :room, :foreign_key => 'room_id'
  validates_presence_of :guest_name

  after_create_commit :notify_guest
  after_update_commit :notify_guest

  scope :upcoming, -> { where('starts_at > ?', Time.now).order(:starts_at) }

  def self.guest_names
    upcoming.map { |booking| booking[:guest_name] }
  end

  def note
    remarks.present? ? remarks : 'No remarks'
  end
end
`,
};

const MIGRATION: Sample = {
  path: "db/migrate/20240301120000_create_bookings.rb",
  usesRails: true,
  text: `class CreateBookings < ActiveRecord::Migration[8.0]
  def change
    create_table 'bookings' do |t|
      t.string 'guest_name', :null => false
      t.references 'room', foreign_key: true
    end

    add_index 'bookings', ['room_id', 'guest_name'], :unique => true, :name => 'one_booking_a_guest'
    remove_column 'rooms', 'guest_name'
  end
end
`,
};

const TEMPLATE: Sample = {
  path: "app/views/bookings/index.html.erb",
  usesRails: true,
  text: `<h1><%=t( 'bookings.title' )%></h1>

<% if !@bookings.present? %>
  <p>No bookings yet.</p>
<% end %>

<ul>
  <% @bookings.each do | booking | %>
    <li class="<%= 'late' if booking.arrived_at == nil %>">
      <%= link_to booking.guest_name, booking, :target => '_blank' %>
    </li>
  <% end %>
</ul>
`,
};

export const SAMPLES: Readonly<Record<string, Sample>> = {
  "Plain Ruby": SCRIPT,
  Model: MODEL,
  Migration: MIGRATION,
  Template: TEMPLATE,
};

export const FIRST_STATE: State = {
  ...SCRIPT,
  mode: "format",
  showsDiff: false,
  width: 80,
  rubyVersion: "3.4",
};
