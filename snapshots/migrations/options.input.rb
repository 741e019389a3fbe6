class Strings < ActiveRecord::Migration[7.2]
  def change
    create_table "coupons", id: false, primary_key: "code" do |t|
      t.string "code", null: false, default: "none"
      t.string "kind", "label", collation: "NOCASE"
      t.column "amount", "decimal(8,2)"
      t.references "customer", foreign_key: { to_table: "customers" }
      t.integer "order_id"
      t.index ["code", "kind"], unique: true, name: "by_code", order: { "code" => :desc }
      t.index "lower(label)", name: "by_label"
      t.check_constraint "amount", name: "nonzero"
    end
    add_foreign_key "coupons", "orders", column: "order_id", primary_key: "id"
    change_column_default "orders", "state", from: nil, to: "draft"
    change_column_null "orders", "state", false, "draft"
    add_column "orders", "2fa", "string"
    add_index "orders", "state DESC", name: "state_desc"
    add_index "orders", "placed_at", where: "state", name: "part"
    add_index "orders", %w[state placed_at]
    rename_index "orders", "part", "partial"
    change_table "customers" do |t|
      t.rename "name", "full_name"
      t.string "tier", default: "basic"
    end
    rename_column "customers", "full_name", "name"
    add_reference "orders", "owner", polymorphic: { default: "Customer" }, type: "integer"
    create_join_table "orders", "products", table_name: "picks"
    reversible { |d| d.up { add_column "products", "ean", :string unless column_exists?("products", "ean") } }
  end
end
